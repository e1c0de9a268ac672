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

- reason: configuration
  why: Timers on the system's clock. In process the platform is handed a virtual one.
  in:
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
    New:
      - drop p.alarm = newAlarm(&p.mu)
    Platform.Stop:
      - drop p.alarm.rest()
    timer.set:
      - drop p.alarm.add(t, now, d)
      - drop return if p.config.Clock == nil
    timer.unset:
      - drop t.platform.alarm.remove(t)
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
      - drop l.out, l.file, l.opened = file, file, err == nil
      - negate err == nil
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
    Platform.load:
      - drop m.powerUp()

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
    New:
      - drop return nil, errors.New("no project to run") if config.Project == nil
      - drop names = append(names, platform.Name)
      - drop return nil, fmt.Errorf("the project has no platform %q; it has %q", co...
      - drop return nil, errors.New("the project has no deployment")
      - raise config.Heartbeat < 0
      - lower config.Heartbeat < 0
      - raise config.PeerTimeout < 0
      - lower config.PeerTimeout < 0
      - raise config.LoadTime < 0
      - lower config.LoadTime < 0
      - drop return nil, errors.New("the heartbeat, peer timeout and load time must...
      - drop return nil, err if err != nil
    Platform.External:
    Platform.Stop:
      - drop p.loading.cancel()
      - drop p.heartbeat.cancel()
      - drop p.securityLog.flush()
      - drop p.faultLog.flush()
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
    New:
      - drop p.faultLog = p.newLog(config.FaultLog)
    Platform.fault:
      - drop p.faultLog.printf("%v", text)
      - negate !h.offer(entry, h.declared.Instance.Type.ActivatingErrorNotifs)
      - drop p.faultLog.printf("%s has no room for error %d", h.name(), entry.Error...
    Platform.carryOut:
      - drop p.faultLog.printf("%s orders %v of %s", r.by.module.name(), r.action, ...
    Platform.newLog:
      - drop return limitedLog{} if out == nil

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
    container.RequestSync:
      - drop return nil, NoResponse if op == nil
    container.clientOperation:
      - drop c.module.fault(FaultIllegalInputArgs, "%s is declared with isSynchrono...
      - drop return nil if op != nil && op.IsSynchronous != synchronous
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
  why: Which error type a crash gets, and whether it is detected at all, depends on the platform (Part 3 8.3.2.2).
  in:
    errorTypeOf:

- reason: unreachable
  why: It takes four thousand million requests.
  in:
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
    The project would have to be incomplete, with an operation that the ID map lacks, a component that is not
    deployed, a property with no value or a PINFO with no file.
  in:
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

- reason: free
  why: The order in which requests are given up is free (Part 3 9.2).
  in:
    byID.ids:
      - drop slices.Sort(ids)
