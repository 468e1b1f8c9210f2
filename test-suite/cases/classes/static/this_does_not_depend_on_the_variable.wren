//@ rule: classes.static.this
class Guild {
  static itself { this }
}
var kept = Guild
Guild = null
System.print(kept.itself) //> Guild
