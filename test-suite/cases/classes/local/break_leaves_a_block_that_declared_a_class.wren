//@ rule: classes.local.scope
{
  var found = null
  while (true) {
    class Clue {
      static note(text) { __text = text }
      static text { __text }
    }
    Clue.note("footprint")
    found = Clue
    break
  }
  var after = "solved"
  System.print([found.text, after]) //> [footprint, solved]
}
