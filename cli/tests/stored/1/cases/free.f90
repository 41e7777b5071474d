! dialect: gnu
integer*2 k
k = 5
print *, k*k ! expect: INTEGER*2 25
end
