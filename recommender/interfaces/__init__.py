"""The ways in: Python functions, the command line, HTTP and the web page."""
