//@ rule: classes.static.definition
class Config {
  static mode=(name) { "mode is " + name }
}
System.print(Config.mode = "quiet") //> mode is quiet
