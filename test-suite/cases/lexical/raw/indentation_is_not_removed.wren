//@ rule: lexical.raw.verbatim
var plan = """
    deck
      hold
    """
System.print(plan)
//>     deck
//>       hold
