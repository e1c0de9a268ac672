--  The interpreter itself: scripts, hooks and the journal.

separate (Probe_Core)
procedure Enter
  (S               : in out State;
   Context_Address : in System.Address;
   Perform         : in Performer;
   C               : access Call)
is
   Nothing : constant Words (1 .. 0) := (others => 0);

   procedure Prepare
     (X : access Call; Kind, Subject : in Word; Values : in Words) is
   begin
      X.Kind := Kind;
      X.Subject := Subject;
      X.Given_Count := Values'Length;
      X.Given (0 .. Values'Length - 1) := Values;
   end Prepare;

   --  A value that its Ada type cannot hold makes an instruction unsuitable.
   procedure Try (X : access Call) is
   begin
      Perform (Context_Address, X);
   exception
      when Constraint_Error =>
         X.Suits := False;
   end Try;

   function Now return Instant is
      X : aliased Call;
   begin
      Prepare (X'Access, Time, System_Clock, Nothing);
      Try (X'Access);
      return X.Stamp;
   end Now;

   procedure Transmit (Data : in Words) is
      X : aliased Call;
   begin
      Prepare (X'Access, Send, Journal_Operation, Data'Length & Data);
      Try (X'Access);
   end Transmit;

   function Values_Of (X : access Call) return Words is
   begin
      return X.Found (0 .. Natural (Word'Min (X.Count, Max_Values)) - 1);
   end Values_Of;

   procedure Journal (X : access Call; Before, After : in Instant) is
      Data : constant Words :=
        Words'(0 => S.Number + 1, 1 => 0, 2 => X.Kind, 3 => X.Subject,
               4 => Word (X.Status), 5 => X.ID,
               6 => Before.Seconds, 7 => Before.Nanoseconds,
               8 => After.Seconds, 9 => After.Nanoseconds,
               10 => X.Stamp.Seconds, 11 => X.Stamp.Nanoseconds,
               12 => X.Count, 13 => X.Checksum) & Values_Of (X);
   begin
      S.Number := S.Number + 1;
      Transmit (Data);
      if S.Kept_Count < S.Kept'Last then
         S.Kept_Count := S.Kept_Count + 1;
         declare
            Kept : Kept_Entry renames S.Kept (S.Kept_Count);
         begin
            Kept.Length := Natural'Min (Data'Length, Kept.Data'Length);
            Kept.Data (0 .. Kept.Length - 1) := Data (0 .. Kept.Length - 1);
            Kept.Data (1) := 1;
         end;
      end if;
   end Journal;

   procedure Forget is
   begin
      S.Hook_Count := 0;
      S.Handle_Count := 0;
      S.Deferred := (others => False);
   end Forget;

   --  Moves the kept instructions, if there are any, to what X has found.
   procedure Take_Kept (X : access Call) is
   begin
      Prepare (X, Keep, 0, Nothing);
      Try (X);
   end Take_Kept;

   procedure End_Accesses is
   begin
      for I in 1 .. S.Handle_Count loop
         declare
            X : aliased Call;
         begin
            Prepare (X'Access, Reset, S.Handles (I).Operation, Nothing);
            X.Memory := S.Handles (I).Room'Address;
            Try (X'Access);
         end;
      end loop;
   end End_Accesses;

   --  Ada has no null handle, so a slot past the last is unsuitable.
   procedure Use_Handle (X : access Call) is
      I : Positive := 1;
   begin
      while I <= S.Handle_Count and then
        (S.Handles (I).Operation /= X.Subject or S.Handles (I).Slot /= X.A)
      loop
         I := I + 1;
      end loop;
      if X.A >= Slots or I > S.Handles'Last then
         X.Suits := False;
         return;
      elsif I > S.Handle_Count then
         S.Handles (I) := ((others => 0), X.Subject, X.A);
      end if;
      X.Memory := S.Handles (I).Room'Address;
      Try (X);
      if X.Suits then
         S.Handle_Count := Natural'Max (S.Handle_Count, I);
      end if;
   end Use_Handle;

   procedure Use_Buffer (X : access Call) is
      Buffer : array (Word range 1 .. Max_Buffer) of ECOA.Byte_Type;
      pragma Volatile (Buffer);
   begin
      if X.A > Max_Buffer then
         X.Suits := False;
         return;
      end if;
      for I in 1 .. X.A loop
         Buffer (I) := ECOA.Byte_Type (Take_8 (X));
      end loop;
      if X.B = 0 then
         X.Memory := Buffer'Address;
      end if;
      Try (X);
      if X.Status /= ECOA.Return_Status_Type_OK then
         X.ID := 0;
      elsif X.B = 0 then
         for I in 1 .. Word'Min (X.ID, X.A) loop
            Put (X, Word (Buffer (I)));
         end loop;
      end if;
   end Use_Buffer;

   procedure Wait_At_Gate (X : access Call) is
      Gate : aliased Call;
   begin
      Prepare (Gate'Access, Request_Sync, Gate_Operation, (0 => S.Number));
      Try (Gate'Access);
      X.Status := Gate.Status;
   end Wait_At_Gate;

   procedure Put_Contexts (X : access Call) is
      Warm : aliased Call;
   begin
      Prepare (Warm'Access, Contexts, 0, Nothing);
      Try (Warm'Access);
      Put (X, S.User_Word);
      for I in 0 .. Natural (Warm.Count) - 1 loop
         Put (X, Warm.Found (I));
      end loop;
   end Put_Contexts;

   procedure Execute (X : access Call) is
   begin
      case X.Kind is
         when Mark =>
            X.ID := X.A;
         when Hold =>
            Wait_At_Gate (X);
         when Replay =>
            for I in 1 .. S.Kept_Count loop
               Transmit (S.Kept (I).Data (0 .. S.Kept (I).Length - 1));
            end loop;
         when Respond =>
            X.ID := X.A;
            if X.B /= 0 then
               X.ID := S.Request_ID;
            end if;
            Try (X);
         when Defer =>
            Try (X);
            if X.Suits then
               S.Deferred (X.Subject) := X.A /= 0;
            end if;
         when Get_Read .. Poke =>
            Use_Handle (X);
         when Read_Pinfo | Write_Pinfo =>
            Use_Buffer (X);
         when Set_Context =>
            S.User_Word := X.A;
         when Contexts =>
            Put_Contexts (X);
         when others =>
            Try (X);
      end case;
   end Execute;

   --  Runs one instruction, and tells whether it suited the module.
   function Step (Kind, Subject, A, B : Word; Values : Words) return Boolean is
      X      : aliased Call;
      Before : Instant;
   begin
      if Kind = Reset then
         Take_Kept (X'Access);
         End_Accesses;
         Forget;
         return True;
      elsif Kind = On then
         if S.Hook_Count = S.Hooks'Last or
           Values'Length > S.Hooks (1).Steps'Length
         then
            return False;
         end if;
         S.Hook_Count := S.Hook_Count + 1;
         S.Hooks (S.Hook_Count) :=
           (A, Subject, B, Values'Length, (others => 0));
         S.Hooks (S.Hook_Count).Steps (0 .. Values'Length - 1) := Values;
         return True;
      end if;
      Prepare (X'Access, Kind, Subject, Values);
      X.A := A;
      X.B := B;
      Before := Now;
      Execute (X'Access);
      if X.Suits then
         Journal (X'Access, Before, Now);
      end if;
      return X.Suits;
   end Step;

   procedure Reject (Kind : in Word) is
      X : aliased Call;
   begin
      Prepare (X'Access, Rejected, Kind, Nothing);
      Journal (X'Access, (0, 0), (0, 0));
   end Reject;

   procedure Run (Steps : in Words) is
      I    : Natural := Steps'First;
      Last : Natural;
   begin
      while I <= Steps'Last loop
         if I + 4 > Steps'Last or else
           Steps (I + 4) > Word (Steps'Last - (I + 4))
         then
            Reject (0);
            return;
         end if;
         Last := I + 4 + Natural (Steps (I + 4));
         if not Step (Steps (I), Steps (I + 1), Steps (I + 2),
                      Steps (I + 3), Steps (I + 5 .. Last))
         then
            Reject (Steps (I));
            return;
         end if;
         I := Last + 1;
      end loop;
   end Run;

   --  What the event has found is the count, the serial, then the steps.
   procedure Run_Script (Began : in Instant) is
      First, Last : aliased Call;
      Ended       : Instant;
   begin
      if C.Count < 2 or else C.Found (1) = S.Serial then
         return;
      end if;
      S.Serial := C.Found (1);
      First.Kind := Script;
      First.ID := S.Serial;
      First.Stamp := C.Stamp;
      Put (First'Access, Version);
      Journal (First'Access, Began, Began);
      Run (C.Found (2 .. Natural (C.Count) - 1));
      Last.Kind := Done;
      Last.ID := First.ID;
      Ended := Now;
      Journal (Last'Access, Ended, Ended);
   end Run_Script;

   procedure Run_First_Hook is
      H : Hook;
   begin
      for I in 1 .. S.Hook_Count loop
         H := S.Hooks (I);
         if H.Kind = C.Kind and (H.Subject = C.Subject or H.Subject = None)
         then
            if H.Times = 1 then
               S.Hooks (I .. S.Hook_Count - 1) :=
                 S.Hooks (I + 1 .. S.Hook_Count);
               S.Hook_Count := S.Hook_Count - 1;
            elsif H.Times > 1 then
               S.Hooks (I).Times := H.Times - 1;
            end if;
            Run (H.Steps (0 .. H.Length - 1));
            return;
         end if;
      end loop;
   end Run_First_Hook;

   --  Notes what the module finds on starting, and then starts clean.
   procedure Initialize is
   begin
      Put_Contexts (C);
      for Pinfo in Word loop
         declare
            X : aliased Call;
         begin
            Prepare (X'Access, Seek_Pinfo, Pinfo, Nothing);
            X.B := Word (ECOA.Seek_Whence_Type_SEEK_CUR);
            Try (X'Access);
            exit when not X.Suits;
            Put (C, Word (X.Status));
            Put (C, X.ID);
         end;
      end loop;
      S.User_Word := 0;
      S.Number := 0;
      S.Serial := 0;
      S.Request_ID := 0;
      S.Kept_Count := 0;
      Forget;
   end Initialize;

   procedure Run_Kept is
      X : aliased Call;
   begin
      Take_Kept (X'Access);
      Run (Values_Of (X'Access));
   end Run_Kept;

   Began : constant Instant := Now;
begin
   if C.Kind = Event and C.Subject = Script_Operation then
      Run_Script (Began);
      return;
   elsif C.Kind = Lifecycle and (C.Subject = 0 or C.Subject = 4) then
      Initialize;
      Journal (C, Began, Began);
      Run_Kept;
      return;
   elsif C.Kind = Request then
      S.Request_ID := C.ID;
   end if;
   Journal (C, Began, Began);
   Run_First_Hook;
   if C.Kind = Request and then not S.Deferred (C.Subject) and then
     not Step (Respond, C.Subject, C.ID, 0, Values_Of (C))
   then
      Reject (Respond);
   end if;
end Enter;
