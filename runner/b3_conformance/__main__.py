from b3_conformance.cli import main

main()
