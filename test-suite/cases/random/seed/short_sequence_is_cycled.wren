//@ rule: random.seed.short-sequence
import "random" for Random
for (seed in [[5001], [5001, 62, 730], (1..15).toList]) {
  var short = Random.new(seed)
  var full = Random.new((seed * 16)[0...16])
  System.print((1..40).all {|n| short.float() == full.float() })
}
//> true
//> true
//> true
