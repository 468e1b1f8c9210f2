//@ rule: variables.forward.capitalized
class Baker {
  static loaf { Flour + " bread" }
}
import "../declare/pantry" for Flour
System.print(Baker.loaf) //> rye bread
