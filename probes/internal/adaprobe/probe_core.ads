--  The interpreter behind every probe module: version 1 of the probe protocol.
--  It keeps no state of its own, and reaches the container only through the
--  procedure that each module passes in.

with System;
with ECOA;

package Probe_Core is

   type Word is mod 2 ** 32;
   for Word'Size use 32;
   type Wide is mod 2 ** 64;
   for Wide'Size use 64;
   type Long is range -2 ** 63 .. 2 ** 63 - 1;
   for Long'Size use 64;
   type Words is array (Natural range <>) of Word;

   --  Kinds of journal entry.
   Lifecycle              : constant := 1;
   Script                 : constant := 2;
   Event                  : constant := 3;
   Request                : constant := 4;
   Response               : constant := 5;
   Updated                : constant := 6;
   Lifecycle_Notification : constant := 7;
   Availability_Changed   : constant := 8;
   Provider_Changed       : constant := 9;
   Module_Error           : constant := 10;
   Fault                  : constant := 11;
   Done                   : constant := 12;
   Rejected               : constant := 13;

   --  Kinds of instruction.
   Mark             : constant := 32;
   Reset            : constant := 33;
   On               : constant := 34;
   Hold             : constant := 35;
   Replay           : constant := 36;
   Send             : constant := 37;
   Request_Sync     : constant := 38;
   Request_Async    : constant := 39;
   Respond          : constant := 40;
   Defer            : constant := 41;
   Get_Read         : constant := 42;
   Release_Read     : constant := 43;
   Get_Write        : constant := 44;
   Cancel_Write     : constant := 45;
   Publish_Write    : constant := 46;
   Peek             : constant := 47;
   Poke             : constant := 48;
   Command          : constant := 49;
   Get_State        : constant := 50;
   Set_Availability : constant := 51;
   Get_Availability : constant := 52;
   Property         : constant := 53;
   Log              : constant := 54;
   Time             : constant := 55;
   Resolution       : constant := 56;
   Read_Pinfo       : constant := 57;
   Write_Pinfo      : constant := 58;
   Seek_Pinfo       : constant := 59;
   Set_Context      : constant := 60;
   Set_Warm         : constant := 61;
   Save_Warm        : constant := 62;
   Contexts         : constant := 63;
   Recovery         : constant := 64;
   External         : constant := 65;
   Keep             : constant := 66;

   Max_Words : constant := 400;

   type Instant is record
      Seconds, Nanoseconds : Word;
   end record;

   --  One instruction or entry point, with what it is given and what it finds.
   type Call is limited record
      Kind, Subject, A, B : Word := 0;
      Given               : Words (0 .. Max_Words);
      Given_Count, Taken  : Natural := 0;
      --  The data handle or the PINFO buffer.
      Memory              : System.Address := System.Null_Address;

      --  False for an instruction that does not suit the module.
      Suits               : Boolean := True;
      Status              : ECOA.Return_Status_Type := 0;
      ID                  : Word := 0;
      Stamp               : Instant := (0, 0);
      Found               : Words (0 .. Max_Words);
      Count, Checksum     : Word := 0;
   end record;

   --  Flattening: each adds to what the call has found.
   procedure Put (C : access Call; X : in Word);
   procedure Put_Signed (C : access Call; X : in Long);
   procedure Put_Wide (C : access Call; X : in Wide);
   procedure Put_Long (C : access Call; X : in Long);
   procedure Put_Boolean (C : access Call; X : in ECOA.Boolean_8_Type);
   procedure Put_Character (C : access Call; X : in ECOA.Character_8_Type);
   procedure Put_Float (C : access Call; X : in ECOA.Float_32_Type);
   procedure Put_Double (C : access Call; X : in ECOA.Float_64_Type);

   --  Building: each takes from what the call was given.
   function Take (C : access Call) return Word;
   function Take_8 (C : access Call) return Word;
   function Take_16 (C : access Call) return Word;
   function Take_Signed (C : access Call) return Long;
   function Take_Wide (C : access Call) return Wide;
   function Take_Long (C : access Call) return Long;
   function Take_Boolean (C : access Call) return ECOA.Boolean_8_Type;
   function Take_Character (C : access Call) return ECOA.Character_8_Type;
   function Take_Float (C : access Call) return ECOA.Float_32_Type;
   function Take_Double (C : access Call) return ECOA.Float_64_Type;
   function Take_Log (C : access Call) return ECOA.Log_Type;

   function Signed (X : Word) return Long;

   procedure Set_Stamp
     (C           : access Call;
      Seconds     : in ECOA.Seconds_Type;
      Nanoseconds : in ECOA.Nanoseconds_Type);

   --  Notes a handle, and tells whether its data is to be flattened.
   function Shows
     (C        : access Call;
      Has_Data : Boolean;
      Stamp    : ECOA.Timestamp_Type) return Boolean;

   --  The instructions for the next INITIALIZE or REINITIALIZE, which wait in
   --  the warm start context. The key tells them from memory never zeroed.
   type Opening is record
      Key, Length : Word;
      Steps       : Words (0 .. 95);
   end record;

   --  Keeps what the call was given, and has it find what was kept before.
   procedure Exchange (C : access Call; Kept : in out Opening);

   type Asset is record
      Kind, ID : Word;
   end record;
   type Assets is array (Word range <>) of Asset;

   function Position (List : Assets; Item : Asset) return Word;
   function ID_At (List : Assets; Index : Word) return Word;

   --  A module's procedure that makes the container call for an instruction.
   type Performer is access procedure
     (Context_Address : in System.Address; C : access Call);

   --  It has no defaults, so that INITIALIZE shows it as the platform left it.
   type State is private;

   --  Journals an entry point, and does all that follows from it.
   procedure Enter
     (S               : in out State;
      Context_Address : in System.Address;
      Perform         : in Performer;
      C               : access Call);

private

   Header_Words : constant := 14;

   type Kept_Entry is record
      Length : Natural;
      Data   : Words (0 .. Header_Words + 15);
   end record;
   type Kept_Entries is array (1 .. 16) of Kept_Entry;

   type Hook is record
      Kind, Subject, Times : Word;
      Length               : Natural;
      Steps                : Words (0 .. 95);
   end record;
   type Hook_List is array (1 .. 4) of Hook;

   --  The container's package depends on the user context, which therefore
   --  cannot name a handle's type. It keeps room for one instead.
   type Handle_Room is array (1 .. 12) of Wide;
   type Handle is record
      Room            : Handle_Room;
      Operation, Slot : Word;
   end record;
   type Handle_List is array (1 .. 128) of Handle;

   type Operation_Set is array (Word range 0 .. 255) of Boolean;

   type State is record
      User_Word, Number, Serial, Request_ID : Word;
      Kept_Count, Hook_Count, Handle_Count  : Natural;
      Kept                                  : Kept_Entries;
      Hooks                                 : Hook_List;
      Handles                               : Handle_List;
      Deferred                              : Operation_Set;
   end record;

end Probe_Core;
