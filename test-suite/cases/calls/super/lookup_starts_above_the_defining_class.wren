//@ rule: classes.super.lexical
class Bread {
  name { "bread" }
}
class Toast is Bread {
  name { "toasted " + super.name }
}
class Rarebit is Toast {
  construct new() {}
}
System.print(Rarebit.new().name) //> toasted bread
