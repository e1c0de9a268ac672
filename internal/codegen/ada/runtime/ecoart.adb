with Ada.Strings.Fixed;
with Ada.Unchecked_Conversion;
with GNAT.Threads;

package body ECOART is

   --  Whether a value is in range is for the platform and the module to judge.
   pragma Suppress (All_Checks);

   use Interfaces;
   use type ECOA.Unsigned_32_Type, ECOA.Return_Status_Type, System.Address;
   use type Ada.Exceptions.Exception_Id;

   function Calloc (Count, Bytes : Size) return System.Address;
   pragma Import (C, Calloc, "calloc");
   procedure Free (Memory : System.Address);
   pragma Import (C, Free, "free");
   function Copy_New (C : Channel; Key : Word; Bytes : Size) return System.Address;
   pragma Import (C, Copy_New, "ecoart_copy_new");
   procedure Copy_Free (C : Channel; Key : Word);
   pragma Import (C, Copy_Free, "ecoart_copy_free");

   --  A handle's hook is an array of bytes, which may be at any address.
   type Hook_Contents is record
      Key, Operation : Word;
      Spare          : String (1 .. 24);
   end record;
   pragma Pack (Hook_Contents);
   for Hook_Contents'Alignment use 1;

   function Allocate (Bytes : Size) return System.Address is
      Memory : constant System.Address := Calloc (1, Size'Max (Bytes, 1));
   begin
      if Memory = System.Null_Address then
         raise Storage_Error;
      end if;
      return Memory;
   end Allocate;

   procedure Crash (C : Channel; Cause : Ada.Exceptions.Exception_Occurrence) is
      use Ada.Exceptions;
      procedure Report (C : Channel; Error : ECOA.Error_Type; Text : System.Address);
      pragma Import (C, Report, "ecoart_crash");

      function Says (Words : String) return Boolean is
      begin
         return Ada.Strings.Fixed.Index (Exception_Message (Cause), Words) > 0;
      end Says;

      Text  : constant String :=
        "unhandled " & Exception_Name (Cause) & ": " & Exception_Message (Cause) & ASCII.NUL;
      Error : ECOA.Error_Type := ECOA.Error_Type_FATAL_ERROR;
   begin
      if Says ("erroneous memory access") or Says ("access check") or Says ("index check") then
         Error := ECOA.Error_Type_MEMORY_VIOLATION;
      elsif Exception_Identity (Cause) = Constraint_Error'Identity then
         Error := ECOA.Error_Type_NUMERICAL_ERROR;
      elsif Exception_Identity (Cause) = Storage_Error'Identity then
         if Says ("stack overflow") then
            Error := ECOA.Error_Type_STACK_OVERFLOW;
         else
            Error := ECOA.Error_Type_RESOURCE_NOT_AVAILABLE;
         end if;
      end if;
      Report (C, Error, Text'Address);
   end Crash;

   procedure Serve (C : Channel; Context_Size : Size; Life : Life_Access) is
      --  This gives the thread its own secondary stack and current exception.
      Thread : constant System.Address := GNAT.Threads.Register_Thread;
      pragma Unreferenced (Thread);
      Memory : System.Address;
   begin
      begin
         Memory := Allocate (Context_Size);
         Life (C, Memory);
         Free (Memory);
      exception
         when Cause : others =>
            Crash (C, Cause);
      end;
      GNAT.Threads.Unregister_Thread;
   end Serve;

   function Next (C : Channel; H : access Head) return Boolean is
      function Wait (C : Channel; H : System.Address) return Integer;
      pragma Import (C, Wait, "ecoart_next");
   begin
      return Wait (C, H.all'Address) /= 0;
   end Next;

   function Call (C : Channel; Kind, Subject : Word; A, B : Word := 0) return Head is
      procedure Exchange (C : Channel; H : in out Head);
      pragma Import (C, Exchange, "ecoart_call");
      H : Head := (Kind, Subject, A, B, 0, 0);
   begin
      Exchange (C, H);
      return H;
   end Call;

   procedure Call (C : Channel; Kind, Subject : Word; A, B : Word := 0) is
      Reply : constant Head := Call (C, Kind, Subject, A, B);
      pragma Unreferenced (Reply);
   begin
      null;
   end Call;

   function Status (H : Head) return ECOA.Return_Status_Type is
   begin
      return ECOA.Return_Status_Type (H.B);
   end Status;

   function Stamp (H : Head) return ECOA.Timestamp_Type is
   begin
      return (ECOA.Seconds_Type (H.Seconds), ECOA.Nanoseconds_Type (H.Nanoseconds));
   end Stamp;

   function Flag (Value : Word) return ECOA.Boolean_8_Type is
   begin
      return ECOA.Boolean_8_Type (Value /= 0);
   end Flag;

   procedure Put_Unsigned (C : Channel; Bytes : Positive; Value : Unsigned) is
      procedure Put_8 (C : Channel; Value : Unsigned_8);
      pragma Import (C, Put_8, "ecoart_put8");
   begin
      for I in reverse 0 .. Bytes - 1 loop
         Put_8 (C, Unsigned_8 (Shift_Right (Value, 8 * I) and 255));
      end loop;
   end Put_Unsigned;

   function Get_Unsigned (C : Channel; Bytes : Positive) return Unsigned is
      function Get_8 (C : Channel) return Unsigned_8;
      pragma Import (C, Get_8, "ecoart_get8");
      Value : Unsigned := 0;
   begin
      for I in 1 .. Bytes loop
         Value := Shift_Left (Value, 8) or Unsigned (Get_8 (C));
      end loop;
      return Value;
   end Get_Unsigned;

   function To_Unsigned is new Ada.Unchecked_Conversion (Signed, Unsigned);
   function To_Signed is new Ada.Unchecked_Conversion (Unsigned, Signed);

   procedure Put_Signed (C : Channel; Bytes : Positive; Value : Signed) is
   begin
      Put_Unsigned (C, Bytes, To_Unsigned (Value));
   end Put_Signed;

   function Get_Signed (C : Channel; Bytes : Positive) return Signed is
      Spare : constant Natural := 64 - 8 * Bytes;
   begin
      return To_Signed (Shift_Right_Arithmetic (Shift_Left (Get_Unsigned (C, Bytes), Spare), Spare));
   end Get_Signed;

   procedure Put_Text (C : Channel; Text : String) is
   begin
      Put_Unsigned (C, 4, Text'Length);
      Put_Bytes (C, Text'Address, Text'Length);
   end Put_Text;

   function Open (C : Channel; Reply : Head; Operation : Word; Hook : System.Address; Bytes : Size) return System.Address is
      Contents : Hook_Contents;
      for Contents'Address use Hook;
   begin
      Contents := (Reply.A, Operation, (others => ASCII.NUL));
      if Reply.A = 0 then
         return System.Null_Address;
      end if;
      return Copy_New (C, Reply.A, Bytes);
   end Open;

   function Find (C : Channel; Operation : Word; Hook : System.Address) return System.Address is
      function Copy_Find (C : Channel; Key : Word) return System.Address;
      pragma Import (C, Copy_Find, "ecoart_copy_find");
      Contents : Hook_Contents;
      for Contents'Address use Hook;
   begin
      if Contents.Operation /= Operation then
         return System.Null_Address;
      end if;
      return Copy_Find (C, Contents.Key);
   end Find;

   function Close (C : Channel; Kind, Operation : Word; Hook : System.Address) return ECOA.Return_Status_Type is
      Contents : Hook_Contents;
      for Contents'Address use Hook;
      Result : constant ECOA.Return_Status_Type := Status (Call (C, Kind, Operation, Contents.Key));
   begin
      if Result = ECOA.Return_Status_Type_OK then
         Copy_Free (C, Contents.Key);
      end if;
      return Result;
   end Close;

   function Lend (C : Channel; Update : Head; Hook : System.Address; Bytes : Size) return System.Address is
      Copy : constant System.Address := Open (C, Update, Update.Subject, Hook, Bytes);
   begin
      if Update.A = 0 then
         return Allocate (Bytes);
      end if;
      return Copy;
   end Lend;

   procedure Take_Back (C : Channel; Update : Head; Copy : System.Address) is
   begin
      if Update.A = 0 then
         Free (Copy);
      else
         Copy_Free (C, Update.A);
      end if;
   end Take_Back;

   procedure Write_Log (C : Channel; Level : Word; Text : ECOA.Log_Type) is
   begin
      Put_Bytes (C, Text.Data'Address, Size'Min (Size (Text.Current_Size), Text.Data'Length));
      Call (C, Log, Level);
   end Write_Log;

   procedure Read
     (C : Channel; Pinfo : Word; Memory : System.Address; Wanted : Word;
      Count : out Word; Result : out ECOA.Return_Status_Type)
   is
      Reply : constant Head := Call (C, Read_Pinfo, Pinfo, Wanted, Boolean'Pos (Memory = System.Null_Address));
   begin
      Count := Word'Min (Reply.A, Wanted);
      Result := Status (Reply);
      if Memory /= System.Null_Address then
         Get_Bytes (C, Memory, Size (Count));
      end if;
   end Read;

   procedure Write
     (C : Channel; Pinfo : Word; Memory : System.Address; Count : Word;
      Result : out ECOA.Return_Status_Type) is
   begin
      if Memory /= System.Null_Address then
         Put_Bytes (C, Memory, Size (Count));
      end if;
      Result := Status (Call (C, Write_Pinfo, Pinfo, 0, Boolean'Pos (Memory = System.Null_Address)));
   end Write;

   procedure Seek
     (C : Channel; Pinfo : Word; Offset : ECOA.Signed_32_Type; Whence : ECOA.Seek_Whence_Type;
      Position : out Word; Result : out ECOA.Return_Status_Type)
   is
      function To_Word is new Ada.Unchecked_Conversion (ECOA.Signed_32_Type, Word);
      Reply : constant Head := Call (C, Seek_Pinfo, Pinfo, To_Word (Offset), Word (Whence));
   begin
      Position := Reply.A;
      Result := Status (Reply);
   end Seek;

end ECOART;
