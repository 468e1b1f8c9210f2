//@ rule: classes.constructor.names, classes.static.separate, calls.signature.name
// A port that spells a constructor's body or a static method with a prefix must not confuse any of these.
class Kiln {
  construct new() { _made = "constructor" }
  init() { "init" }
  init_new() { "init_new" }
  initnew() { "initnew" }
  constructor() { "constructor()" }
  made { _made }
  static fire() { "static" }
  static_fire() { "static_fire" }
  static static_fire() { "static static_fire" }
}
var kiln = Kiln.new()
System.print(kiln.made) //> constructor
System.print(kiln.init()) //> init
System.print(kiln.init_new()) //> init_new
System.print(kiln.initnew()) //> initnew
System.print(kiln.constructor()) //> constructor()
System.print(Kiln.fire()) //> static
System.print(kiln.static_fire()) //> static_fire
System.print(Kiln.static_fire()) //> static static_fire
