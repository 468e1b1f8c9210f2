//@ rule: classes.static-field.shared
class Sun {
  construct make_() { System.print("ignition") }
  static instance { __instance || (__instance = make_()) }
}
var first = Sun.instance //> ignition
System.gc()
System.print(first == Sun.instance) //> true
