//@ rule: calls.named.by-sharing
class Thief {
  static swap(item) { item = "sand" }
}
{
  var idol = "gold"
  System.print(Thief.swap(idol)) //> sand
  System.print(idol) //> gold
}
