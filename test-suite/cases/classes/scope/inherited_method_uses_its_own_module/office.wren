//@ module
var Town = "York"
class Office {
  headquarters { Town }
}
