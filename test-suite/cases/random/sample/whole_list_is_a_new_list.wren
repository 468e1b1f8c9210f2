//@ rule: random.sample.several
import "random" for Random
var crew = [1, 2, 3, 4, 5, 6]
Random.new(57).sample(crew, 6).clear()
System.print(crew) //> [1, 2, 3, 4, 5, 6]
