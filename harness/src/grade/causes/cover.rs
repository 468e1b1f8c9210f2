//! Finds the shortest account of many failures. It knows nothing of Wren.
//!
//! An account names some suspects, and puts each failure under one. Its length is in bits: so many to name a suspect, so
//! many to say which of the tests that meet the suspect fail, and so many to say how each fails. A real fault is cheap,
//! since nearly all that meet it fail, and alike. A bystander is dear, since the tests that pass meet it too.

use std::collections::{BTreeMap, HashMap, HashSet};

/// The bits to name each further way in which one suspect's tests fail.
const MANNER_PRICE: f64 = 3.0;
/// There are hundreds of suspects, so one must beat chance by this many bits.
const LEAST_CONTRAST: f64 = 8.0;
/// One that no passing test speaks for needs fewer.
const LEAST_CONTRAST_IF_NONE_PASS: f64 = 3.0;
/// Its tests' odds of failing must be so many times those of all tests, since real faults come in neighbourhoods.
const LEAST_ODDS_RATIO: f64 = 5.0;
/// This share is enough for a suspect that nearly all its failures point right at.
const LEAST_SHARE_IF_POINTED_AT: f64 = 0.15;
/// Suspects are taken in rounds, each of which allows this much more for a failure. That keeps the work linear.
const GROWTH: f64 = 1.15;
const REVISIONS: usize = 3;

pub(super) struct Suspect {
    /// The bits to name it.
    pub price: f64,
    /// How many passing tests meet it.
    pub passes: usize,
    /// It is not blamed unless at least this share of the tests that meet it fail.
    pub least_share: f64,
    /// Nor for fewer failures than this.
    pub least_size: usize,
    /// Nor, unless most of them fail, if they fail in many ways.
    pub must_be_alike: bool,
    /// Nor unless they fail far more often than other tests do.
    pub must_stand_out: bool,
    /// It says itself how its tests fail.
    pub is_manner: bool,
}

/// A failure. Its first lead is its last resort, of which nothing is demanded, so that every failure finds a suspect.
pub(super) struct Case {
    /// How it fails.
    pub manner: usize,
    pub leads: Vec<Lead>,
}

#[derive(Clone, Copy)]
pub(super) struct Lead {
    pub suspect: usize,
    /// The bits against it, such as for being far from where the test went wrong.
    pub doubt: f64,
    pub points_right_at_it: bool,
}

/// The failures under one suspect, each with its lead.
type Group = Vec<(usize, Lead)>;

/// The suspect of each case. `passes` is the number of all the tests that pass.
pub(super) fn explain(suspects: &[Suspect], cases: &[Case], passes: usize) -> Vec<usize> {
    let last_resorts = cases.iter().map(|case| case.leads[0].suspect).collect();
    let mut account = Account { suspects, cases, last_resorts, passes, blame: vec![None; cases.len()] };
    account.take_the_cheapest_first();
    for _ in 0..REVISIONS {
        account.move_each_to_its_likeliest();
        account.merge();
        account.dissolve();
    }
    account.blame.iter().map(|lead| lead.expect("each case has a last resort").suspect).collect()
}

struct Account<'a> {
    suspects: &'a [Suspect],
    cases: &'a [Case],
    last_resorts: HashSet<usize>,
    passes: usize,
    blame: Vec<Option<Lead>>,
}

/// What tells how well one more failure would fit in a group.
struct Profile {
    size: usize,
    manners: HashMap<usize, usize>,
}

impl Account<'_> {
    fn length(&self, group: &[(usize, Lead)]) -> f64 {
        let Some((_, lead)) = group.first() else { return 0.0 };
        let suspect = &self.suspects[lead.suspect];
        let mut manners = Vec::from_iter(self.profile(group).manners.into_values());
        manners.sort_unstable();
        let how = entropy(&manners) + MANNER_PRICE * (manners.len() - 1) as f64;
        let doubt: f64 = group.iter().map(|(_, lead)| lead.doubt).sum();
        suspect.price + entropy(&[group.len(), suspect.passes]) + doubt + if suspect.is_manner { 0.0 } else { how }
    }

    fn profile(&self, group: &[(usize, Lead)]) -> Profile {
        let mut manners = HashMap::new();
        group.iter().for_each(|&(case, _)| *manners.entry(self.cases[case].manner).or_default() += 1);
        Profile { size: group.len(), manners }
    }

    /// `others` is the number of failures that are unexplained, and not in the group.
    fn is_credible(&self, group: &[(usize, Lead)], others: usize) -> bool {
        let Some((_, lead)) = group.first() else { return false };
        if self.last_resorts.contains(&lead.suspect) {
            return true;
        }
        let (suspect, size) = (&self.suspects[lead.suspect], group.len());
        let apart = entropy(&[size, suspect.passes]) + entropy(&[others, self.passes.saturating_sub(suspect.passes)]);
        let contrast = entropy(&[size + others, self.passes]) - apart;
        let odds_ratio = (size as f64 / suspect.passes as f64) / ((size + others) as f64 / self.passes as f64);
        let least_contrast = if suspect.passes == 0 { LEAST_CONTRAST_IF_NONE_PASS } else { LEAST_CONTRAST };
        let stands_out = odds_ratio >= LEAST_ODDS_RATIO && contrast >= least_contrast;
        let is_pointed_at = group.iter().filter(|(_, lead)| lead.points_right_at_it).count() * 10 >= size * 9;
        let share = share(size, suspect.passes);
        let is_alike = || self.profile(group).manners.into_values().any(|count| count * 10 >= size * 7);
        (is_pointed_at && share >= LEAST_SHARE_IF_POINTED_AT)
            || (share >= suspect.least_share
                && size >= suspect.least_size
                && (stands_out || !suspect.must_stand_out)
                && (!suspect.must_be_alike || share >= 0.5 || is_alike()))
    }

    fn assign(&mut self, group: &[(usize, Lead)]) {
        group.iter().for_each(|&(case, lead)| self.blame[case] = Some(lead));
    }

    fn groups(&self) -> BTreeMap<usize, Group> {
        let mut groups: BTreeMap<usize, Group> = BTreeMap::new();
        for (case, lead) in self.blame.iter().enumerate().filter_map(|(case, lead)| Some((case, (*lead)?))) {
            groups.entry(lead.suspect).or_default().push((case, lead));
        }
        groups
    }

    fn take_the_cheapest_first(&mut self) {
        let mut offers: Vec<Group> = vec![Vec::new(); self.suspects.len()];
        for (index, case) in self.cases.iter().enumerate() {
            case.leads.iter().for_each(|&lead| offers[lead.suspect].push((index, lead)));
        }
        let (mut allowed, mut left) = (0.1, self.cases.len());
        while left > 0 {
            let rate = |account: &Self, offer: &mut Group| {
                offer.retain(|&(case, _)| account.blame[case].is_none());
                account.length(offer) / offer.len() as f64
            };
            let rates = offers.iter_mut().map(|offer| rate(self, offer)).enumerate();
            let mut cheap: Vec<(usize, f64)> = rates.filter(|&(_, rate)| rate <= allowed).collect();
            cheap.sort_by(|one, other| one.1.total_cmp(&other.1));
            for (suspect, _) in cheap {
                let offer = &mut offers[suspect];
                if rate(self, offer) <= allowed && self.is_credible(offer, left - offer.len()) {
                    self.assign(offer);
                    left -= offer.len();
                }
            }
            allowed *= GROWTH;
        }
    }

    /// The cheapest of a case's leads that are in the account already, with the bits that it would take there.
    fn likeliest(&self, case: usize, profiles: &HashMap<usize, Profile>) -> Option<(f64, Lead)> {
        let Case { manner, leads } = &self.cases[case];
        let length = |lead: &Lead| {
            let (suspect, profile) = (&self.suspects[lead.suspect], profiles.get(&lead.suspect)?);
            let how = match profile.manners.get(manner) {
                _ if suspect.is_manner => 0.0,
                Some(&count) => (profile.size as f64 / count as f64).log2(),
                None => (profile.size as f64 + 1.0).log2() + MANNER_PRICE,
            };
            Some((how + lead.doubt - share(profile.size, suspect.passes).log2(), *lead))
        };
        leads.iter().filter_map(length).min_by(|one, other| one.0.total_cmp(&other.0))
    }

    fn profiles(&self) -> HashMap<usize, Profile> {
        self.groups().iter().map(|(&suspect, group)| (suspect, self.profile(group))).collect()
    }

    /// The first suspect to be taken gets every failure that meets it, though another may explain some better.
    fn move_each_to_its_likeliest(&mut self) {
        let profiles = self.profiles();
        self.blame = (0..self.cases.len()).map(|case| self.likeliest(case, &profiles).map(|it| it.1)).collect();
    }

    /// Drops each suspect whose failures the others explain more briefly.
    fn dissolve(&mut self) {
        let (mut profiles, mut groups) = (self.profiles(), self.groups());
        let mut order: Vec<usize> = groups.keys().copied().collect();
        order.sort_by_key(|suspect| groups[suspect].len());
        for suspect in order {
            let (Some(own), Some(group)) = (profiles.remove(&suspect), groups.remove(&suspect)) else { continue };
            let elsewhere: Option<Vec<_>> = group.iter().map(|&(case, _)| self.likeliest(case, &profiles)).collect();
            match elsewhere.filter(|it| it.iter().map(|it| it.0).sum::<f64>() < self.length(&group)) {
                None => _ = profiles.insert(suspect, own),
                Some(elsewhere) => {
                    for ((case, _), (_, lead)) in group.into_iter().zip(elsewhere) {
                        self.blame[case] = Some(lead);
                        groups.entry(lead.suspect).or_default().push((case, lead));
                    }
                }
            }
        }
    }

    /// Replaces several suspects by one that all their failures meet, where that is shorter.
    fn merge(&mut self) {
        let groups = self.groups();
        // For each suspect, the groups that it could take whole: their suspects, their lengths, and what they would be.
        let mut offers: BTreeMap<usize, Vec<(usize, f64, Group)>> = BTreeMap::new();
        for (&owner, group) in &groups {
            let (mut shared, length) = (BTreeMap::<usize, Group>::new(), self.length(group));
            for &(case, _) in group {
                self.cases[case]
                    .leads
                    .iter()
                    .for_each(|&lead| shared.entry(lead.suspect).or_default().push((case, lead)));
            }
            for (suspect, whole) in shared.into_iter().filter(|(_, whole)| whole.len() == group.len()) {
                offers.entry(suspect).or_default().push((owner, length, whole));
            }
        }
        // The failures that are little better explained than by chance.
        let unsure: usize =
            groups.values().filter(|group| self.length(group) > 3.0 * group.len() as f64).map(Vec::len).sum();
        let plan = |(suspect, mut parts): (usize, Vec<(usize, f64, Group)>)| {
            // The dearest for their size gain most by moving. Its own group, if it has one, must be among them.
            let dearness =
                |part: &(usize, f64, Group)| if part.0 == suspect { f64::MAX } else { part.1 / part.2.len() as f64 };
            parts.sort_by(|one, other| dearness(other).total_cmp(&dearness(one)));
            let counts = std::iter::successors(Some(1), |count| Some(count + 1 + count / 4));
            let saving = |count: usize| {
                let united: Group = parts[..count].iter().flat_map(|part| part.2.iter().copied()).collect();
                let saving = parts[..count].iter().map(|part| part.1).sum::<f64>() - self.length(&united);
                let mut involved: Vec<usize> = parts[..count].iter().map(|part| part.0).collect();
                involved.push(suspect);
                (saving > 1e-6 && self.is_credible(&united, unsure)).then_some((saving, involved, united))
            };
            let counts = counts.take_while(|&count| count < parts.len()).chain([parts.len()]);
            counts.filter_map(saving).max_by(|one, other| one.0.total_cmp(&other.0))
        };
        let mut plans: Vec<_> = offers.into_iter().filter_map(plan).collect();
        plans.sort_by(|one, other| other.0.total_cmp(&one.0));
        let mut is_changed = vec![false; self.suspects.len()];
        for (_, involved, united) in plans {
            if !involved.iter().any(|&suspect| is_changed[suspect]) {
                involved.iter().for_each(|&suspect| is_changed[suspect] = true);
                self.assign(&united);
            }
        }
    }
}

pub(super) fn share(failures: usize, passes: usize) -> f64 {
    failures as f64 / (failures + passes) as f64
}

/// The bits to say which class each item is in, given how many each class has.
fn entropy(counts: &[usize]) -> f64 {
    let total: usize = counts.iter().sum();
    counts.iter().filter(|&&count| count > 0).map(|&count| count as f64 * (total as f64 / count as f64).log2()).sum()
}
