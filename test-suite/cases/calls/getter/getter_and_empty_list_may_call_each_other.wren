//@ rule: calls.signature.kinds
class Deck {
  static top { "ace" }
  static top() { "drew " + top }
}
System.print(Deck.top) //> ace
System.print(Deck.top()) //> drew ace
