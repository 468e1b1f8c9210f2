//@ rule: expressions.logical.or
class Atlas {
  static pages { __pages || (__pages = [System.print("loading")]) }
}
Atlas.pages.add("index") //> loading
System.print(Atlas.pages) //> [loading, index]
