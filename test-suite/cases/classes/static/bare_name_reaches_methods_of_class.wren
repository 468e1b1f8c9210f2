//@ rule: classes.static.this
class Guild {
  static about { name + " under " + supertype.name }
}
System.print(Guild.about) //> Guild under Object
