//@ rule: random.seed.repeatable, random.int.word
import "random" for Random
var play = Fn.new {|dice|
  var deck = (1..9).toList
  dice.shuffle(deck)
  return [deck, dice.float(), dice.int(), dice.int(3, 99), dice.sample(deck), dice.sample(deck, 4)].toString
}
System.print(play.call(Random.new(1805)) == play.call(Random.new(1805))) //> true
