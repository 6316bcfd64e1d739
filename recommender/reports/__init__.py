"""Results as text, Markdown, HTML and spreadsheets."""
