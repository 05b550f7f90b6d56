"""Reports: the terminal, Markdown, JUnit XML, HTML, a badge and CI annotations."""
