package bench

import (
	"ecoaconf/internal/judge/due"
	"ecoaconf/reference/model"
)

// propose asks for a deployment, and gives the acknowledgement or nil. If the target agrees, the peers fall silent.
func (b *Bench) propose(id model.EUID) *Seen {
	q := asking(due.DeploymentChange, id)
	b.life.excused = true
	ack := b.Elicit(b.Peers[0].Asking(q.Message), q.Answer.NeverUnasked())[0]
	if ack != nil && ack.Content.Agree {
		b.silence()
	}
	return ack
}

// acknowledges requires the acknowledgement, and reports whether it is AGREE.
func (b *Bench) acknowledges(id model.EUID) bool {
	ack := b.propose(id)
	b.match(ack, Due(due.DeploymentChange, id))
	return ack.Content.Agree
}

func (b *Bench) agrees(id model.EUID) (agreed bool) {
	b.Given(due.DeploymentChange.Requirement, func() { agreed = b.acknowledges(id) })
	return agreed
}

// Propose asks for a deployment, and gives the acknowledgement or nil, once the target is UP with whichever it chose.
func (b *Bench) Propose(id model.EUID) *Seen {
	ack := b.propose(id)
	if b.attempt.away {
		b.Rejoin()
	}
	return ack
}

// EachChange takes the target to another deployment and back, and judges the statuses that follow each AGREE.
// Either is nil if it did not come. It skips the spec if the target agrees to neither change.
func (b *Bench) EachChange(judge func(id model.EUID, down, up *Seen)) {
	isDown, changed := Status(false).To(b.Peers[0]), false
	for _, id := range deploymentTour(b.Project) {
		if mark := b.Mark(); b.agrees(id) {
			var down, up *Seen
			if down = b.Await(mark, isDown); down != nil {
				up = b.AwaitStart(b.After(mark, isDown), Status(true).To(b.Peers[0]))
			}
			b.Rejoin()
			judge(id, down, up)
			changed = true
		}
	}
	b.NeedsThat(changed, NotApplicable("the platform agreed to none of the project's deployments"))
}

// deploymentTour gives another of the project's deployments, if there is one, and then the one in force.
func deploymentTour(project *model.Project) []model.EUID {
	var tour []model.EUID
	for _, d := range project.Deployments {
		if d != project.Deployment && len(d.EUIDs) > 0 && len(tour) == 0 {
			tour = append(tour, d.EUIDs[0])
		}
	}
	return append(tour, project.Deployment.EUIDs[:min(1, len(project.Deployment.EUIDs))]...)
}

// StayUp matches the EUID of a deployment if the target stays UP after it has declined to load that.
// It skips the spec if the target agrees.
func StayUp() Matcher {
	return Matching(func(b *Bench, id model.EUID) {
		mark := b.Mark()
		if b.agrees(id) {
			b.Rejoin()
			b.Skip(NotApplicable("the platform agreed even to a deployment that does not exist"))
		}
		b.Peers[0].Ask(StatusQuestion.Message)
		b.Pause(2 * b.Quiet())
		if down := b.First(mark, Status(false)); down != nil {
			b.Rejoin()
			b.Fail("no change of status", down)
		}
		b.Fence()
		b.Saw("it went on answering, and sent no DOWN")
	})
}
