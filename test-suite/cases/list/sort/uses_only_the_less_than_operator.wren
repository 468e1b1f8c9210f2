//@ rule: list.sort.ascending
class Parcel {
  construct new(weight) { _weight = weight }
  weight { _weight }
  <(other) { _weight < other.weight }
  ==(other) { Fiber.abort("==") }
}
var parcels = [5, 1, 3, 1].map {|weight| Parcel.new(weight) }.toList
System.print(parcels.sort().map {|parcel| parcel.weight }.toList) //> [1, 1, 3, 5]
