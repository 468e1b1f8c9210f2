//@ rule: random.seed.repeatable
import "random" for Random
var alone = Random.new(11)
var expected = (1..20).map {|n| alone.float() }.toList
var disturbed = Random.new(11)
System.print(expected.all {|x| Random.new(12).float() < 1 && disturbed.float() == x }) //> true
