--  The native runtime of the reference platform (ecoart.h), and the container
--  calls that are the same for every module.

with Ada.Exceptions;
with ECOA;
with Interfaces.C;
with System;

package ECOART is

   subtype Channel is System.Address;
   subtype Word is ECOA.Unsigned_32_Type;
   subtype Size is Interfaces.C.size_t;
   subtype Signed is Interfaces.Integer_64;
   subtype Unsigned is Interfaces.Unsigned_64;

   type Head is record
      Kind, Subject, A, B, Seconds, Nanoseconds : Word;
   end record;
   pragma Convention (C, Head);

   Lifecycle         : constant := 1;
   Event             : constant := 2;
   Request           : constant := 3;
   Response          : constant := 4;
   Updated           : constant := 5;
   Lifecycle_Changed : constant := 6;
   Availability      : constant := 7;
   Provider          : constant := 8;
   Module_Error      : constant := 9;
   Fault             : constant := 10;

   Send             : constant := 32;
   Request_Sync     : constant := 33;
   Request_Async    : constant := 34;
   Respond          : constant := 35;
   Get_Read         : constant := 36;
   Release_Read     : constant := 37;
   Get_Write        : constant := 38;
   Cancel_Write     : constant := 39;
   Publish_Write    : constant := 40;
   Command          : constant := 41;
   State            : constant := 42;
   Set_Availability : constant := 43;
   Get_Availability : constant := 44;
   Property         : constant := 45;
   Log              : constant := 46;
   Time             : constant := 47;
   Resolution       : constant := 48;
   Read_Pinfo       : constant := 49;
   Write_Pinfo      : constant := 50;
   Seek_Pinfo       : constant := 51;
   Save_Warm        : constant := 52;
   Recovery         : constant := 53;
   External         : constant := 54;

   --  Runs one life of an instance: Life gets zeroed memory for its context.
   type Life_Access is access procedure (C : Channel; Memory : System.Address);
   procedure Serve (C : Channel; Context_Size : Size; Life : Life_Access);

   function Next (C : Channel; H : access Head) return Boolean;

   --  Sends what has been put, and gives the reply's head.
   function Call (C : Channel; Kind, Subject : Word; A, B : Word := 0) return Head;
   procedure Call (C : Channel; Kind, Subject : Word; A, B : Word := 0);

   function Status (H : Head) return ECOA.Return_Status_Type;
   function Stamp (H : Head) return ECOA.Timestamp_Type;
   function Flag (Value : Word) return ECOA.Boolean_8_Type;

   procedure Put_Signed (C : Channel; Bytes : Positive; Value : Signed);
   procedure Put_Unsigned (C : Channel; Bytes : Positive; Value : Unsigned);
   procedure Put_Float (C : Channel; Value : Float);
   procedure Put_Double (C : Channel; Value : Long_Float);
   procedure Put_Bytes (C : Channel; Bytes : System.Address; Count : Size);
   procedure Put_Text (C : Channel; Text : String);
   function Get_Signed (C : Channel; Bytes : Positive) return Signed;
   function Get_Unsigned (C : Channel; Bytes : Positive) return Unsigned;
   function Get_Float (C : Channel) return Float;
   function Get_Double (C : Channel) return Long_Float;
   procedure Get_Bytes (C : Channel; Bytes : System.Address; Count : Size);
   procedure Watch_Warm (C : Channel; Bytes : System.Address; Count : Size);

   --  Hook is the address of a data handle's hook, which holds the access and the operation.
   --  Open gives a new copy of the data, or a null address if the reply has no access.
   function Open (C : Channel; Reply : Head; Operation : Word; Hook : System.Address; Bytes : Size) return System.Address;
   function Find (C : Channel; Operation : Word; Hook : System.Address) return System.Address;
   function Close (C : Channel; Kind, Operation : Word; Hook : System.Address) return ECOA.Return_Status_Type;

   --  The same for a notification, which has data even when it has no access.
   function Lend (C : Channel; Update : Head; Hook : System.Address; Bytes : Size) return System.Address;
   procedure Take_Back (C : Channel; Update : Head; Copy : System.Address);

   procedure Write_Log (C : Channel; Level : Word; Text : ECOA.Log_Type);
   procedure Read
     (C : Channel; Pinfo : Word; Memory : System.Address; Wanted : Word;
      Count : out Word; Result : out ECOA.Return_Status_Type);
   procedure Write
     (C : Channel; Pinfo : Word; Memory : System.Address; Count : Word;
      Result : out ECOA.Return_Status_Type);
   procedure Seek
     (C : Channel; Pinfo : Word; Offset : ECOA.Signed_32_Type; Whence : ECOA.Seek_Whence_Type;
      Position : out Word; Result : out ECOA.Return_Status_Type);

   function Lock_External return Channel;
   procedure Unlock_External;

private

   procedure Crash (C : Channel; Cause : Ada.Exceptions.Exception_Occurrence);

   pragma Import (C, Put_Float, "ecoart_put_float");
   pragma Import (C, Put_Double, "ecoart_put_double");
   pragma Import (C, Put_Bytes, "ecoart_put_bytes");
   pragma Import (C, Get_Float, "ecoart_get_float");
   pragma Import (C, Get_Double, "ecoart_get_double");
   pragma Import (C, Get_Bytes, "ecoart_get_bytes");
   pragma Import (C, Watch_Warm, "ecoart_watch_warm");
   pragma Import (C, Lock_External, "ecoart_external_lock");
   pragma Import (C, Unlock_External, "ecoart_external_unlock");

end ECOART;
