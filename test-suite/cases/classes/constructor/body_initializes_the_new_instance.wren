//@ rule: classes.constructor.creates-instance
class Parcel {
  construct new(to, grams) {
    _label = "%(grams) g to %(to)"
  }
  label { _label }
}
System.print(Parcel.new("Wick", 250).label) //> 250 g to Wick
