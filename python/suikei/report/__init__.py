"""The report: figures gathered from the marts, and the page that draws them."""
