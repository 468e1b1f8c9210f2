//@ rule: classes.super.initializer
class Vessel {
  construct new(litres) { _litres = litres }
  litres { _litres }
}
class Keg is Vessel {
  construct new() {
    super(50)
  }
}
System.print(Keg.new().litres) //> 50
