//@ rule: modules.run.same-fiber
// The import completes after the round trip.
import "./traveller" for Souvenir
System.print(Souvenir) //> postcard
