//@ rule: variables.forward.null-until-declared
class Config {
  static depth { Depth }
}
System.print(Config.depth) //> null
var Depth = 8
System.print(Config.depth) //> 8
