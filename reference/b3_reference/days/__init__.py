"""The four calendars: Dias Úteis, B3 sessions, New York banks and CME grains."""
