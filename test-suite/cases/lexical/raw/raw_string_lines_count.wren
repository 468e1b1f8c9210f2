//@ rule: lexical.raw.form, lexical.lines.counting
var chart = """
  north
  south
"""
Fiber.abort("Off the chart.") //! runtime error: Off the chart.
