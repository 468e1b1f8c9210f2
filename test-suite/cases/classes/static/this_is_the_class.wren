//@ rule: classes.static.this
class Guild {
  static itself { this }
}
System.print(Guild.itself) //> Guild
System.print(Guild.itself == Guild) //> true
