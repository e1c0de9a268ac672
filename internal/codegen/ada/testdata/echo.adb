with ECOA;
with System.Secondary_Stack;
with System.Soft_Links;

package body Echo is

   use Echo_Container;
   use type System.Secondary_Stack.SS_Stack_Ptr;

   Main_Stack : constant System.Secondary_Stack.SS_Stack_Ptr := System.Soft_Links.Get_Sec_Stack.all;

   procedure INITIALIZE_Received (Context : in out Echo_Container.Context_Type) is
   begin
      if System.Soft_Links.Get_Sec_Stack.all = Main_Stack then
         raise Program_Error;
      end if;
      Save_Warm_Start_Context (Context);
   end INITIALIZE_Received;

   procedure START_Received (Context : in out Echo_Container.Context_Type) is
   begin
      raise Constraint_Error;
   end START_Received;

   procedure STOP_Received (Context : in out Echo_Container.Context_Type) is
   begin
      raise Program_Error;
   end STOP_Received;

   procedure SHUTDOWN_Received (Context : in out Echo_Container.Context_Type) is
      Handle : data_Handle_Type;
      Status : ECOA.Return_Status_Type;
   begin
      data_Get_Write_Access (Context, Handle, Status);
      Handle.Data_Access.text.Data (0) := 'z';
      data_Publish_Write_Access (Context, Handle, Status);
      data_Publish_Write_Access (Context, Handle, Status);
   end SHUTDOWN_Received;

   procedure REINITIALIZE_Received (Context : in out Echo_Container.Context_Type) is null;

   procedure ping_Received (Context : in out Echo_Container.Context_Type; cold : nav.Cold; rest : nav.All_Of) is
   begin
      pong_Send (Context, cold, rest);
   end ping_Received;

end Echo;
