<helpItems/>
