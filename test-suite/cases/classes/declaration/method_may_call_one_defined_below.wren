//@ rule: classes.declaration.runs-in-order
class Recipe {
  static bake() { mix() + " and bake" }
  static mix() { "mix" }
}
System.print(Recipe.bake()) //> mix and bake
