//@ rule: classes.super.initializer
class Craft {
  construct new(crew) { _crew = crew }
  crew { _crew }
}
class Glider is Craft {}
class Trainer is Glider {
  construct new() { super(2) }
}
System.print(Trainer.new().crew) //> 2
