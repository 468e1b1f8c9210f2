//@ rule: attributes.placement.class-or-method
#note
class Quiet {
  #note
  static run() {
    var result = "ran"
    return result
  }
}
var outcome = Quiet.run()
System.print(outcome) //> ran
