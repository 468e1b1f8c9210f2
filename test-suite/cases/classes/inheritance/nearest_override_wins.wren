//@ rule: classes.inheritance.override
class Paper {
  weight { 80 }
}
class Card is Paper {
  weight { 250 }
}
class Postcard is Card {
  construct new() {}
}
System.print(Postcard.new().weight) //> 250
