"""Views of a worksheet: HTML, PDF, Word, SVG, DXF, charts and JSON, and the queue behind them."""
