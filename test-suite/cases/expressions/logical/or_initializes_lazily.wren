//@ rule: expressions.logical.or
class Atlas {
  static load() {
    System.print("loading")
    return ["loading"]
  }
  static pages { __pages || (__pages = load()) }
}
Atlas.pages.add("index") //> loading
System.print(Atlas.pages) //> [loading, index]
