with Ada.Unchecked_Conversion;

package body Probe_Core is

   use type ECOA.Return_Status_Type;

   Version    : constant := 1;
   None       : constant := 16#FFFF_FFFF#;
   Max_Values : constant := 128;
   Max_Buffer : constant := 2048;
   Slots      : constant := 4;

   --  The control operations, and the clock that times entries.
   Script_Operation  : constant := 0;
   Journal_Operation : constant := 1;
   Gate_Operation    : constant := 2;
   System_Clock      : constant := 2;

   function Bits is new Ada.Unchecked_Conversion (Long, Wide);
   function Bits is new Ada.Unchecked_Conversion (ECOA.Float_32_Type, Word);
   function Bits is new Ada.Unchecked_Conversion (ECOA.Float_64_Type, Wide);
   function Bits is new Ada.Unchecked_Conversion
     (ECOA.Boolean_8_Type, ECOA.Byte_Type);
   function To_Long is new Ada.Unchecked_Conversion (Wide, Long);
   function To_Float is new Ada.Unchecked_Conversion
     (Word, ECOA.Float_32_Type);
   function To_Double is new Ada.Unchecked_Conversion
     (Wide, ECOA.Float_64_Type);

   procedure Put (C : access Call; X : in Word) is
   begin
      if C.Count <= Max_Words then
         C.Found (Natural (C.Count)) := X;
      end if;
      C.Count := C.Count + 1;
      C.Checksum := 31 * C.Checksum + X;
   end Put;

   procedure Put_Signed (C : access Call; X : in Long) is
   begin
      Put (C, Word (X mod 2 ** 32));
   end Put_Signed;

   procedure Put_Wide (C : access Call; X : in Wide) is
   begin
      Put (C, Word (X / 2 ** 32));
      Put (C, Word (X mod 2 ** 32));
   end Put_Wide;

   procedure Put_Long (C : access Call; X : in Long) is
   begin
      Put_Wide (C, Bits (X));
   end Put_Long;

   procedure Put_Boolean (C : access Call; X : in ECOA.Boolean_8_Type) is
      Byte : constant ECOA.Byte_Type := Bits (X);
   begin
      Put (C, Word'Min (Word (Byte), 1));
   end Put_Boolean;

   procedure Put_Character (C : access Call; X : in ECOA.Character_8_Type) is
   begin
      Put (C, ECOA.Character_8_Type'Pos (X));
   end Put_Character;

   procedure Put_Float (C : access Call; X : in ECOA.Float_32_Type) is
   begin
      Put (C, Bits (X));
   end Put_Float;

   procedure Put_Double (C : access Call; X : in ECOA.Float_64_Type) is
   begin
      Put_Wide (C, Bits (X));
   end Put_Double;

   function Take (C : access Call) return Word is
      N : constant Natural := C.Taken;
   begin
      C.Taken := N + 1;
      if N < C.Given_Count then
         return C.Given (N);
      end if;
      return Word (N mod 251);
   end Take;

   function Take_8 (C : access Call) return Word is
   begin
      return Take (C) mod 2 ** 8;
   end Take_8;

   function Take_16 (C : access Call) return Word is
   begin
      return Take (C) mod 2 ** 16;
   end Take_16;

   function Signed (X : Word) return Long is
   begin
      if X < 2 ** 31 then
         return Long (X);
      end if;
      return Long (X) - 2 ** 32;
   end Signed;

   function Take_Signed (C : access Call) return Long is
   begin
      return Signed (Take (C));
   end Take_Signed;

   function Take_Wide (C : access Call) return Wide is
      High : constant Wide := Wide (Take (C));
   begin
      return High * 2 ** 32 + Wide (Take (C));
   end Take_Wide;

   function Take_Long (C : access Call) return Long is
   begin
      return To_Long (Take_Wide (C));
   end Take_Long;

   function Take_Boolean (C : access Call) return ECOA.Boolean_8_Type is
   begin
      return ECOA.Boolean_8_Type'Val (Word'Min (Take (C), 1));
   end Take_Boolean;

   function Take_Character (C : access Call) return ECOA.Character_8_Type is
   begin
      return ECOA.Character_8_Type'Val (Take_8 (C));
   end Take_Character;

   function Take_Float (C : access Call) return ECOA.Float_32_Type is
   begin
      return To_Float (Take (C));
   end Take_Float;

   function Take_Double (C : access Call) return ECOA.Float_64_Type is
   begin
      return To_Double (Take_Wide (C));
   end Take_Double;

   --  A text is cut where the size's subtype stops: at 256 or, in Part 10, 255.
   function Take_Log (C : access Call) return ECOA.Log_Type is
      subtype Index is ECOA.Log_Elements_Index_Type;
      Text : ECOA.Log_Type;
   begin
      begin
         Text.Current_Size :=
           Index'Base (Natural'Min (C.Given_Count, Text.Data'Length));
      exception
         when Constraint_Error =>
            Text.Current_Size := Index'Last;
      end;
      Text.Data := (others => ECOA.Character_8_Type'First);
      for I in Text.Data'Range loop
         exit when C.Taken = C.Given_Count;
         Text.Data (I) := Take_Character (C);
      end loop;
      return Text;
   end Take_Log;

   procedure Set_Stamp
     (C           : access Call;
      Seconds     : in ECOA.Seconds_Type;
      Nanoseconds : in ECOA.Nanoseconds_Type) is
   begin
      C.Stamp := (Word (Seconds), Word (Long (Nanoseconds) mod 2 ** 32));
   end Set_Stamp;

   function Shows
     (C        : access Call;
      Has_Data : Boolean;
      Stamp    : ECOA.Timestamp_Type) return Boolean is
   begin
      if not Has_Data and (C.Kind = Peek or C.Kind = Poke) then
         C.Status := ECOA.Return_Status_Type_INVALID_HANDLE;
         return False;
      elsif C.Kind = Poke then
         return True;
      end if;
      C.ID := Boolean'Pos (Has_Data);
      Set_Stamp (C, Stamp.Seconds, Stamp.Nanoseconds);
      return Has_Data and
        (C.Kind = Updated or C.Status = ECOA.Return_Status_Type_OK or
         C.Status = ECOA.Return_Status_Type_DATA_NOT_INITIALIZED);
   end Shows;

   procedure Exchange (C : access Call; Kept : in out Opening) is
      Key : constant := 16#4B45_4550#;
   begin
      if C.Given_Count > Kept.Steps'Length then
         C.Suits := False;
         return;
      elsif Kept.Key = Key then
         for I in 1 .. Natural (Word'Min (Kept.Length, Kept.Steps'Length)) loop
            Put (C, Kept.Steps (I - 1));
         end loop;
      end if;
      if C.Count > 0 or C.Given_Count > 0 then
         Kept.Key := Key;
         Kept.Length := Word (C.Given_Count);
         Kept.Steps (0 .. C.Given_Count - 1) :=
           C.Given (0 .. C.Given_Count - 1);
      end if;
   end Exchange;

   function Position (List : Assets; Item : Asset) return Word is
   begin
      for I in List'Range loop
         if List (I) = Item then
            return I;
         end if;
      end loop;
      return None;
   end Position;

   function ID_At (List : Assets; Index : Word) return Word is
   begin
      if Index in List'Range then
         return List (Index).ID;
      end if;
      return 16#FFFF_FFF0#;
   end ID_At;

   procedure Enter
     (S               : in out State;
      Context_Address : in System.Address;
      Perform         : in Performer;
      C               : access Call) is separate;

end Probe_Core;
