--  Adds 7 and passes the number on. 300 makes it raise an exception.
package body InAda is

   use type ECOA.Unsigned_32_Type;

   procedure INITIALIZE_Received (Context : in out InAda_Container.Context_Type) is null;
   procedure START_Received (Context : in out InAda_Container.Context_Type) is null;
   procedure STOP_Received (Context : in out InAda_Container.Context_Type) is null;
   procedure SHUTDOWN_Received (Context : in out InAda_Container.Context_Type) is null;
   procedure REINITIALIZE_Received (Context : in out InAda_Container.Context_Type) is null;

   procedure take_Received (Context : in out InAda_Container.Context_Type; n : in ECOA.Unsigned_32_Type) is
   begin
      if n = 300 then
         raise Program_Error with "raised on request";
      end if;
      InAda_Container.give_Send (Context, n + 7);
   end take_Received;

end InAda;
