needs_build
check "the code is formatted" dotnet format AspNetValidation.sln --verify-no-changes --no-restore
