Build-Module
