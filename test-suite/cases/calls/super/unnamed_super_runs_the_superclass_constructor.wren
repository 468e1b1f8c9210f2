//@ rule: calls.super.unnamed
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
