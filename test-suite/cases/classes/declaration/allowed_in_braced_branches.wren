//@ rule: classes.local.scope
if (1 < 2) {
  class Taken {}
  System.print(Taken) //> Taken
} else {
  class Skipped {}
  System.print(Skipped)
}
