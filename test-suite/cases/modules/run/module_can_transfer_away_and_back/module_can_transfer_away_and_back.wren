//@ rule: modules.run.same-fiber, modules.run.current-fiber
// The import completes after the round trip.
import "./traveller" for Souvenir
System.print(Souvenir) //> postcard
