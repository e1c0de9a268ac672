# Mutants of the reference that survive the suite and do not break the standard. These records are
# model-labelled: they are this project's reading of the text. See docs/selftest.md.
#
# "in" lists changes by function, as "make mutation" prints them. A function with no list is covered whole.
#
# reason:
#   equivalent     no module and no peer can tell it from the reference
#   performance    it changes only speed or the use of memory
#   own            it changes only the reference's own Go API, or a log that the standard does not ask for
#   free           the text leaves the choice free
#   unreachable    no platform under test can be made to take the path
#   configuration  the reference does not use the code as it is run in process. Run otherwise, the
#                  mutant may break the standard: this measure says nothing of that code.

- reason: equivalent
  why: Another statement does the same work, before or after.
  in:
    Platform.assemble:
      - drop continue
    container.External:
      - drop return if c.platform.phase != phaseUp
    module.completeTransition:
      - drop m.starting = false
    module.enter:
      - drop m.closePinfo()
    module.closePinfo:
    module.fail:
      - drop return if m.isFaultHandler() && len(p.handlers) == 1
    Platform.claim:
      - drop delete(p.awaited, sequence)
    Platform.peerIsDown:
      - drop delete(p.awaited, sequence)
    Platform.unload:
      - drop clear(p.awaited)
    container.recoverNow:
      - lower len(p.recoveries) > 0
    Platform.carryOut:
      - drop return if r.action == ChangeDeployment
      - drop m.restoreWarm()
    module.restoreWarm:
    module.zeroWarm:
      - drop m.restoreWarm()
    queue.remove:
      - raise kept < q.due
    openPinfo:
      - drop continue if declared.Public || path == ""

- reason: equivalent
  why: A module answers from an entry point, and looks at its queue on returning from that anyway.
  in:
    container.Respond:
      - negate t.inlet.queued > 0
      - raise t.inlet.queued > 0
      - lower t.inlet.queued > 0
      - drop m.wake()

- reason: equivalent
  why: All the modules go IDLE under one lock and no entry point runs, so nobody sees which was first.
  in:
    Platform.shutDown:
      - drop supervisors = append(supervisors, m)

- reason: equivalent
  why: No lifecycle command can be queued when a module leaves RUNNING, so every item matches.
  in:
    queue.remove:
      - drop before = it
      - drop kept++
      - drop continue if !match(it)

- reason: performance
  why: A cache, a free list, or memory let go early.
  in:
    container.RequestSync:
      - drop r.outputs, op.spare = nil, r
    container.operation:
      - drop c.latest, c.latestName = op, name
    module.next:
      - drop m.queue.recycle(it)
    queue.recycle:
      - drop it.next, q.unused = q.unused, it
    trigger.expire:
      - drop t.delays[0] = delay{}
    pinfoOriginals.get:
      - drop return file if known
      - drop o.read[path] = file
    copier.copy:
      - drop return nil if n == 0
      - negate n > blockSize/8
      - raise n > blockSize/8
      - lower n > blockSize/8
      - drop return cloneValues(values) if n > blockSize/8
      - raise len(c.block) < n
    Platform.fault:
      - drop return if p.faultLog.write == nil && len(p.handlers) == 0
    Platform.openState:
      - drop continue if !p.mayHost(c)
    timer.unset:
      - drop t.stop()

- reason: performance
  why: Work that is not needed, or a goroutine or an entry of a map that is kept for too long.
  in:
    byID.add:
      - negate b.firstID == 0
    module.newID:
      - negate m.lastID > math.MaxUint32
    request.close:
      - negate r.sequence != 0
      - drop delete(m.platform.awaited, r.sequence)
    Platform.sendRequest:
      - negate c.from.request != nil
      - drop c.from.request.sequence = p.lastSequence
    module.wake:
      - drop return if m.trigger != nil
    module.retireContainer:
      - drop c.wakeUp.Broadcast()
    Platform.mayHost:
      - negate d.PlatformOf(c) == p.self
      - negate p.config.Project.Deployment.PlatformOf(c) == p.self

- reason: own
  why: Stand-ins for modules that have no code, and an adapter for Go functions. The standard knows neither.
  in:
    StandIn:
    container.await:
    startComponent:
    ModuleFunc.Handle:
    container.Command:
      - drop c.await(m)
      - drop return OK if command == awaitTransition
    module.enter:
      - drop m.awaitedBy.unblock()
      - drop m.awaitedBy = nil

- reason: own
  why: The checks of a Config, and the calls by which a Go program runs a platform.
  in:
    Platform.Stop:
      - drop p.phase = phaseStopped
      - negate started
      - drop p.announce()
      - drop p.unload()
      - drop p.loading.cancel()
      - drop p.heartbeat.cancel()
      - drop p.securityLog.flush()
      - drop p.faultLog.flush()
    New:
      - drop return nil, errors.New("no project to run") if config.Project == nil
      - drop names = append(names, platform.Name)
      - drop return nil, fmt.Errorf("the project has no platform %q; it has %q", co...
      - drop return nil, errors.New("the project has no deployment")
      - lower config.Heartbeat < 0
      - raise config.PeerTimeout < 0
      - lower config.PeerTimeout < 0
      - raise config.LoadTime < 0
      - lower config.LoadTime < 0
      - drop return nil, errors.New("the heartbeat, peer timeout and load time must...
      - drop return nil, err if err != nil
    Platform.External:
    Platform.Receive:
      - drop return if !p.online()
    Platform.closeState:
      - drop log.close()
    moduleLog.close:
      - drop l.faults.flush()
      - drop l.out, l.file, l.opened = nil, nil, true

- reason: own
  why: The names that Go prints for statuses and states.
  in:
    nameOf:

- reason: own
  why: The reference's fault log, which the standard does not ask for.
  in:
    Platform.fault:
      - negate p.faultLog.write == nil
      - drop return if p.phase != phaseUp || len(p.handlers) == 0
      - drop p.faultLog.printf("%v", text)
      - negate !h.offer(entry, h.declared.Instance.Type.ActivatingErrorNotifs)
      - drop p.faultLog.printf("%s has no room for error %d", h.name(), entry.Error...
    New:
      - drop p.faultLog = p.newLog(config.FaultLog)
    Platform.carryOut:
      - drop p.faultLog.printf("%s orders %v of %s", r.by.module.name(), r.action, ...

- reason: own
  why: How the security log and the fault log bound a flood, and word their lines. Part 6 6 gives them no form.
  in:
    limitedLog.flush:
    logWriter.writeLine:
    limitedLog.printf:
      - raise l.full.Sub(now) > (logBurst-1)*logInterval
      - lower l.full.Sub(now) > (logBurst-1)*logInterval
      - drop l.suppressed++
      - negate l.suppressed == 1
      - drop l.summary = l.platform.after(time.Second, l.flush)
      - drop return if l.full.Sub(now) > (logBurst-1)*logInterval
      - drop l.full = l.full.Add(logInterval)
      - drop l.full = now
      - negate l.full.Before(now)
    logWriter.write:
      - negate w.lost > 0
      - raise w.lost > 0
      - lower w.lost > 0
      - negate w.writeLine(fmt.Sprintf("%d lines could not be written", w.lost))
      - drop w.lost = 0
      - 'raise w.lost > 0 #2'
      - drop w.lost++

- reason: own
  why: >-
    Go names operations, instances and levels by strings and numbers, and checks them. In a language binding such
    a call cannot be written (Part 4 11).
  in:
    container.clientOperation:
      - negate op != nil
      - drop c.module.fault(FaultIllegalInputArgs, "%s is declared with isSynchrono...
      - drop return nil if op != nil && op.IsSynchronous != synchronous
    container.SeekPinfo:
      - drop return uint32(index), InvalidParameter
    Platform.plan:
      - raise r.action > ChangeDeployment
    container.RequestSync:
      - drop return nil, NoResponse if op == nil
    container.operation:
      - drop c.module.fault(FaultIllegalInputArgs, "it has no operation %q for this...
      - drop return nil if op == nil || op.Role != role
    container.Command:
      - drop return InvalidIdentifier if m == nil || m == c.module
    container.External:
      - drop c.module.fault(FaultIllegalInputArgs, "%v", err)
    Platform.postExternal:
      - drop return fmt.Errorf("%s has no external operation %q", c.declared.Name, ... if !ok
    container.pinfo:
      - drop m.fault(FaultIllegalInputArgs, "it has no PINFO %q", name)
      - drop return nil, nil, OperationNotAvailable if f == nil
    container.WritePinfo:
      - drop m.fault(FaultIllegalInputArgs, "PINFO %s is read-only", name)
      - drop return OperationNotAvailable if !f.WriteAccess
    container.Property:
      - negate !c.retired
      - drop m.fault(FaultIllegalInputArgs, "it has no property %q", name)
    container.Log:
      - raise level > LogFatal
    logEnabled:
      - raise level <= LogFatal
    container.TimeResolution:
      - raise source > AbsoluteSystemTime
      - drop return 0 if source > AbsoluteSystemTime

- reason: own
  why: Lines in the security log for what has no reserved ELI field, which is all that Part 6 6 asks it for.
  in:
    Platform.Discarded:
    Platform.receive:
      - 'negate err != nil #2'
      - 'drop return fmt.Errorf("%s: %w", r.Key, err) if err != nil'
    Platform.receiveOperation:
      - drop return nil
    Platform.receiveRequest:
      - drop return errNoSequence

- reason: own
  why: The reference writes faults to a Fault Handler's log for it. Part 3 8.3.2.2 leaves that to the handler.
  in:
    Platform.fault:
      - drop h.faults.printf("%v", text)
    newHandler:

- reason: free
  why: The heartbeat is optional, and may come at any time (Part 6 6.1.2.1).
  in:
    Platform.scheduleHeartbeat:
      - raise p.config.Heartbeat > 0
      - drop p.heartbeat = p.after(p.config.Heartbeat, func() { p.announce() p.sche...
      - drop p.announce()
      - drop p.scheduleHeartbeat()
    Platform.Start:
      - drop p.scheduleHeartbeat()

- reason: free
  why: >-
    To monitor the quality of service is optional (Part 3 10.3). These only lose reports, repeat true ones, or
    move a limit by a nanosecond.
  in:
    qosOf:
    component.handlingTime:
    inlet.watchHandling:
    justOver:
    newWindow:
    service.watchRates:
    Platform.newComponent:
      - drop provided.watchRates(declared)
    component.addLink:
      - negate op.Role != model.RequestReceived
      - drop t.inlet.handlingTime = c.handlingTime(declared.Sources)
      - drop op.responses.handlingTime = c.handlingTime(declared.Targets)
    inlet.enqueue:
      - raise in.handlingTime > 0
      - drop it.deadline = in.watchHandling()
    service.takeEffect:
      - drop s.operations[i].rates.restart()
    window.add:
      - raise now.Sub(w.times[0]) > w.frame
      - lower now.Sub(w.times[0]) > w.frame
      - lower w.count > 0
    rates.count:
      - raise now.Sub(r.highest.times[0]) < r.highest.frame
      - lower now.Sub(r.highest.times[0]) < r.highest.frame
      - negate !now.Before(r.quietUntil)
      - drop r.quietUntil = now.Add(r.highest.frame)
      - drop r.report(from, FaultOperationOverrated, "more", r.highest)
      - drop r.highest.add(now)
    rates.restart:
      - drop r.lowest.times = nil
      - raise r.lowest.count > 0
      - drop r.shortfall = r.service.platform.after(justOver(r.lowest.frame), r.che...
    rates.checkLowest:
      - raise p.now().Sub(r.lowest.times[0]) <= wait
      - lower p.now().Sub(r.lowest.times[0]) <= wait
      - drop wait -= p.now().Sub(r.lowest.times[0])
      - drop r.report(nil, FaultOperationUnderrated, "fewer", r.lowest)
      - drop r.shortfall = p.after(justOver(wait), r.checkLowest)
    rates.report:
      - drop r.service.platform.fault(&w.routes[r.index], kind, "%s than %d in %v",...

- reason: free
  why: >-
    A bound on time moved by a nanosecond, or on how a late trigger catches up. The text gives no tolerance, and
    does not define a timeout of zero.
  in:
    operation.request:
      - raise op.Timeout >= 0
    Platform.tick:
      - raise max(now.Sub(t.due), 0)
      - lower max(now.Sub(t.due), 0)
      - raise min(elapsed, maxCatchUp)
      - lower min(elapsed, maxCatchUp)

- reason: free
  why: >-
    The text does not say what a rate means while its service is unavailable, nor a handling time for an operation
    that is cut short or dropped. An excess of a service's operation may be told of all its wires.
  in:
    rates.restart:
      - drop r.shortfall.cancel()
      - negate r.service.available
    rates.report:
      - negate only == nil
    module.retireContainer:
      - drop m.deadline.cancel()
    module.drop:
      - drop it.deadline.cancel()

- reason: free
  why: >-
    A limit on a delay moved by a nanosecond. Limits are floating-point seconds, and a platform may check the time
    that is left when the in event arrives (P4-15.1-06).
  in:
    trigger.receive:
      - raise length < declared.DelayMin
      - lower length < declared.DelayMin
      - raise length > declared.DelayMax

- reason: free
  why: Any byte but 0 is true on the wire (Part 6 Table 6), and the text does not say that a module must get it as 1.
  in:
    Platform.receiveOperation:
      - drop normalise(fields, values)
    normalise:
      - drop normaliseValue(fields[i].Type, &values[i])
    normaliseValue:
      - drop *v = model.Bool(v.Bool())
      - drop normalise(t.Fields, v.Items())
      - drop normaliseValue(t.Selector.Type, &items[0])
      - drop normalise(t.Fields, items[1:])
      - negate len(items) > 1+len(t.Fields)
      - raise len(items) > 1+len(t.Fields)
      - lower len(items) > 1+len(t.Fields)
      - drop normaliseValue(member.Type, &items[len(items)-1])
      - negate t.Item != nil
      - negate !t.HoldsBytes()
      - drop normaliseValue(t.Item, &items[i])

- reason: free
  why: >-
    UNAVAILABLE is for a platform that has gone for an unknown reason (Part 4 9.4.12). The text does not call an
    announced DOWN an error.
  in:
    Platform.noteStatus:
      - drop p.fault(from, FaultUnavailable, "it has gone DOWN")

- reason: free
  why: The handle of a failed access may hold a null pointer (Part 3 7.5; P4-13-04).
  in:
    operation.updated:
      - drop entry.Data.Data = new(op.Inputs[0].Type.Default())

- reason: free
  why: Which error type a crash gets, and whether it is detected at all, depends on the platform (Part 3 8.3.2.2).
  in:
    errorTypeOf:

- reason: free
  why: The order in which requests are given up is free (Part 3 9.2).
  in:
    byID.ids:
      - drop slices.Sort(ids)

- reason: free
  why: >-
    A client may be left to its timeout when the fault lies elsewhere (Part 3 8.3.3), and the ELI has no message
    for a full or stopped server.
  in:
    Platform.noteRefusal:
      - drop to.refuse()
    Platform.peerIsDown:
      - negate ok
      - drop a.caller.refuse()
    module.drop:
      - drop it.caller.refuse()
    module.take:
      - drop it.caller.refuse()
    module.refuseTaken:
      - drop t.caller.refuse()
    caller.refuse:
      - negate p.phase == phaseUp
      - drop p.sendError(to.route.wire.peer, eli.ServiceNotAvailable, to.route.EUID...

- reason: free
  why: >-
    A module may not make or answer a request in a lifecycle entry point (Part 4 10.2.1). What a platform does if
    it tries is not stated.
  in:
    container.RequestSync:
      - drop return defaultValues(op.Outputs), NoResponse if !c.mayRequest(op)
    container.mayRequest:
      - drop c.module.fault(FaultResourceNotAvailable, "%s is requested in a lifecy...
    container.Respond:
      - drop m.fault(FaultResourceNotAvailable, "%s is answered in a lifecycle entr...
      - drop return OperationNotAvailable if c.inLifecycle
    container.run:
      - drop c.inEntry, c.inLifecycle, inModule = true, isLifecycle, true

- reason: free
  why: >-
    The text asks for no report here. A refused command or asynchronous request has its status (Part 4 11.3.2,
    11.1.1.3), an unknown ID has its answer, and a second Fault Handler only may hear of the first's end (Part 4
    11.5).
  in:
    container.mayRequest:
      - drop c.module.fault(FaultResourceNotAvailable, "%s has reached maxConcurren...
    container.Command:
      - drop m.fault(FaultIllegalInputArgs, "%s is no transition from %s", command,...
    component.notify:
      - drop m.fault(FaultOverflow, "more notifications wait than notificationMaxNu...
    Platform.receive:
      - drop p.fault(from, FaultCommunicationError, "it sent the unknown operation ...
    container.Log:
      - drop c.platform.logOnly = false

- reason: free
  why: The Fault Handler gets further reports, of errors that did occur.
  in:
    container.lock:
      - drop c.platform.logOnly = c.inFault
    container.run:
      - drop _, c.inFault = entry.(Fault)
    Platform.shutDown:
      - drop p.logOnly = true
    Platform.peerIsDown:
      - drop other.silence.cancel()

- reason: free
  why: Part 4 11.1.3 speaks of erroneous parameters only for a module's events. Other values need not be checked.
  in:
    container.PublishWriteAccess:
      - drop return InvalidParameter if err != nil
    container.Respond:
      - drop return InvalidParameter if err != nil
    component.addExternal:
      - drop e.signatures = append(e.signatures, end.Operation.Inputs)
      - negate end.ServiceOperation != nil
      - drop e.signatures = append(e.signatures, end.ServiceOperation.Inputs)
    Platform.postExternal:
      - 'drop return fmt.Errorf("%s: %w", operation, err) if err != nil'

- reason: free
  why: >-
    A platform need not offer a recovery action (Part 4 11.8). These return OPERATION_NOT_AVAILABLE for more of
    them.
  in:
    container.RecoveryAction:
      - negate c.retired
      - negate !c.module.isFaultHandler()
    Platform.plan:
      - drop r.scope, here = p.scopeOf(kind, name)
      - drop return here
      - negate r.action > ChangeDeployment
      - lower r.action > ChangeDeployment
      - negate kind == model.PlatformAsset
      - drop r.deployment = p.deployment
      - drop r.deployment = all[slices.IndexFunc(all, func(d *model.Deployment) boo...
    Platform.scopeOf:
      - drop here = slices.ContainsFunc(p.deployment.ProtectionDomains, func(d *mod...
      - drop here = slices.ContainsFunc(p.self.Nodes, func(n *model.Node) bool { re...
      - raise len(scope) > 0

- reason: free
  why: >-
    Part 6 defines no reaction to an unknown service, an unknown event or an operation from the wrong peer, nor
    says what becomes of a response to a peer that has been DOWN.
  in:
    Platform.answerAvailability:
      - drop p.sendError(to, eli.UnknownOperation, id, sequence)
    Platform.receive:
      - drop return fmt.Errorf("no operation has the ID 0x%X", m.ID) if m.Sequence == 0
    Platform.receiveOperation:
      - drop return errWrongPlatform
    Platform.noteStatus:
      - drop from.life++

- reason: free
  why: A platform may load at once, and may list its services as unavailable after it has said DOWN (Part 6 6.1.2.1).
  in:
    Platform.load:
      - negate p.config.LoadTime == 0
    Platform.unload:
      - drop other.up = false

- reason: free
  why: Only IDLE is said to free a module's resources (Part 3 8.1.5), not REINITIALIZE.
  in:
    module.begin:
      - drop m.releaseAll()

- reason: free
  why: Whether and how a call returns to a module that has been shut down is not stated.
  in:
    module.abandonRequests:
      - drop r.status = NoResponse
    container.Send:
      - drop return if op == nil

- reason: free
  why: Readers are owed the data of an active provider (Part 3 11.3), and here there has been none.
  in:
    route.dataArrives:
      - drop reference.source = r.wire

- reason: free
  why: >-
    Only read-only PINFO may be shared (Part 3 7.10.3), and the text does not say that what is written outlives
    the platform. So it is free where a copy is kept.
  in:
    openPinfo:
      - negate declared.Public
      - negate path == ""
      - drop f.copy, err = s.Cell(store.Pinfo, m.Component.Name, pinfoName(path))
    pinfoName:

- reason: unreachable
  why: It takes four thousand million requests.
  in:
    byID.has:
    module.newID:
      - raise m.lastID > math.MaxUint32
      - lower m.lastID > math.MaxUint32
      - drop m.skipUsedIDs()
    module.skipUsedIDs:
    Platform.sendRequest:
      - 'drop p.lastSequence++ #2'

- reason: unreachable
  why: Only links from port to port can form a loop or relay a request, and Part 3 12 forbids them.
  in:
    eachTarget:
      - drop continue if l.passing
      - drop l.passing = true
    Platform.sendRequest:
      - negate c.from.request == nil
      - raise len(p.awaited) >= maxRelayed
      - lower len(p.awaited) >= maxRelayed
      - drop return false if c.from.request == nil && len(p.awaited) >= maxRelayed
      - negate len(p.awaited) >= maxRelayed

- reason: unreachable
  why: Storage or the transport would have to fail, which nothing that a module or a peer does can bring about.
  in:
    module.storageFault:
    module.writeLog:
      - drop log.failed = err != nil
      - negate !known
      - drop m.storageFault("its log was not written", err)
    container.pinfo:
      - drop m.storageFault("PINFO "+name, err)
      - drop return f, nil, ResourceNotAvailable if err != nil
    container.WritePinfo:
      - drop return status if status != OK
      - negate !c.retired
      - drop m.storageFault("PINFO "+name+" was not written", err)
      - drop return ResourceNotAvailable if err != nil
    container.ReadPinfo:
      - drop return 0, status
    container.SeekPinfo:
      - drop return 0, status if status != OK
    container.SaveWarmStartContext:
      - negate !c.retired
      - drop m.storageFault("the warm start context was not saved", err)
    module.zeroWarm:
      - drop m.storageFault("the saved warm start context was not zeroed", err)
    pinfoOriginals.get:
      - 'drop file.err = fmt.Errorf("cannot read %q: %w", path, file.err)'
    openPinfo:
      - drop return nil, err if err != nil
    Platform.openState:
      - drop return err if err != nil
      - drop s.Close()
      - 'drop return err if err != nil #2'
    Platform.send:
      - drop p.fault(to, FaultCommunicationError, "%v", err)
      - drop return false if err != nil
    Platform.sendOperation:
      - 'drop p.fault(r.wire.peer, FaultCommunicationError, "%s: %v", r.Key, err)'
      - drop return false if err != nil
    Platform.sendRequest:
      - drop return false if !p.sendOperation(r, p.lastSequence, c.sent, r.Operation.Inputs, c.inpu...

- reason: unreachable
  why: >-
    The project would have to be incomplete, with an operation or a deployment that the ID map lacks, a component
    that is not deployed, a property with no value or a PINFO with no file.
  in:
    Platform.sendStatus:
      - lower len(ids) > 0
    openPinfo:
      - negate hasWriter(m.Component, path)
      - drop f.original = original{}
    hasWriter:
    Platform.sendOperation:
      - drop p.fault(r, FaultUnknownOperation, "the ID map lacks it")
      - drop return false if !r.HasEUID
    Platform.assemble:
      - drop continue if w.peer == nil && (requirer == nil || provider == nil)
    component.addLink:
      - 'drop continue #3'
    container.Property:
      - negate field.Name == name
      - drop return field.Type.Default() if field.Name == name
    pinfoOriginals.get:
      - drop file.err = fs.ErrNotExist

- reason: unreachable
  why: A portable module cannot crash, or order a recovery from outside its entry points.
  in:
    container.run:
      - negate !c.retired
      - drop m.crash(cause)
      - drop c.recoverNow()
    module.crash:
    container.RecoveryAction:
      - negate !c.inEntry
      - drop c.recoverSoon()

- reason: unreachable
  why: The UDP binding has already discarded what comes from no known platform.
  in:
    Platform.receive:
      - drop return errUnknownSender if from == nil

- reason: configuration
  why: Timers on the system's clock. In process the platform is handed a virtual one.
  in:
    timer.set:
      - drop t.settings++
      - drop p.alarm.add(t, now, d)
      - drop return if p.config.Clock == nil
    timer.fire:
      - drop t.pending = false
    timer.unset:
      - drop t.pending = false
      - drop t.platform.alarm.remove(t)
    newAlarm:
    alarm.add:
    alarm.remove:
    alarm.ringBy:
    alarm.ring:
    alarm.rest:
    timerHeap.Less:
    timerHeap.Swap:
    timerHeap.Push:
    timerHeap.Pop:
    Platform.Stop:
      - drop p.alarm.rest()
    Platform.now:
      - drop return time.Now() if p.config.Clock == nil

- reason: configuration
  why: Protection domains as processes, which only the host of native modules asks for.
  in:
    Domain.Fail:
    container.Domain:
    container.Report:
    Platform.endDomains:
    Platform.shutDownAll:
      - drop p.endDomains(model.PlatformAsset, p.self.Name)
    Platform.carryOut:
      - drop p.endDomains(r.target.Type, r.target.Name)

- reason: configuration
  why: The state folder and its files. In process the state is in memory, and the logs are handed in.
  in:
    moduleLog.open:
      - drop return nil if l.opened
      - drop l.out, l.file, l.opened = file, file, err == nil
      - negate err == nil
    Platform.load:
      - negate fresh
      - drop m.powerUp()
    moduleLog.close:
      - drop l.file.Close()
    Platform.closeState:
      - drop p.stored.store.Close()
    Platform.Stop:
      - drop p.closeState()
    module.powerUp:
      - drop m.restoreWarm()
      - drop m.zeroWarm()
      - negate m.platform.config.WarmStart

- reason: configuration
  why: Settings that the run in process does not use, namely no load time, no transport, and no peer timeout.
  in:
    Platform.load:
      - drop loaded()
      - drop return if p.config.LoadTime == 0
    Platform.send:
      - drop return false if p.config.Transport == nil
    Platform.peerIsUp:
      - raise p.config.PeerTimeout > 0
      - lower p.config.PeerTimeout > 0
